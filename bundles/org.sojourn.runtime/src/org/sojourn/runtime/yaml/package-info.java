/** Writes studies as YAML. */
package org.sojourn.runtime.yaml;
