/** Numbers, units and phrases for people, the same in every locale. */
package org.sojourn.core.text;
