/** What a model implements: a {@link org.sojourn.core.Solver}, with its descriptor, examples and progress. */
package org.sojourn.core;
