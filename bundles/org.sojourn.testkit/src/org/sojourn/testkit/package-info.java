/**
 * Checks that any solver should pass, for the tests of a model.
 *
 * @since 1.0
 */
package org.sojourn.testkit;
