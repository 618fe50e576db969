/**
 * File formats: what the extension points {@code org.sojourn.importers} and {@code org.sojourn.exporters} take. Like a
 * solver, each class has a public constructor without arguments and keeps no state.
 *
 * @since 1.1
 */
package org.sojourn.core.format;
