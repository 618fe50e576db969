/** Checks that any solver should pass, for the tests of a model. */
package org.sojourn.testkit;
