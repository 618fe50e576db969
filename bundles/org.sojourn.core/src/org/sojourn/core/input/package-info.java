/** How a model declares its parameters and gets their values, with units converted and problems collected. */
package org.sojourn.core.input;
