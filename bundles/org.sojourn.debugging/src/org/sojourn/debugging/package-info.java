/** The chain of imperfect debugging, with the parameters and curves that its models share. */
package org.sojourn.debugging;
