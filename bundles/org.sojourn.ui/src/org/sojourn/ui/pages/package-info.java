/**
 * Pages of the study editor, which plug-ins add through the extension point {@code org.sojourn.ui.editorPages}.
 *
 * @since 1.1
 */
package org.sojourn.ui.pages;
