/**
 * What a model implements: a {@link org.sojourn.core.Solver}, with its descriptor, examples and progress.
 *
 * @since 1.0
 */
package org.sojourn.core;
