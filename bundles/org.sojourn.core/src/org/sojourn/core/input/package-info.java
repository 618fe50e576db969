/**
 * How a model declares its parameters and gets their values, with units converted and problems collected.
 *
 * @since 1.0
 */
package org.sojourn.core.input;
