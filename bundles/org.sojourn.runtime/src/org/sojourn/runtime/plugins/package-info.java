/** The folder of a user's plug-ins. */
package org.sojourn.runtime.plugins;
