/**
 * Numbers, units and phrases for people, the same in every locale.
 *
 * @since 1.0
 */
package org.sojourn.core.text;
