/** Lays out plots and diagrams as scenes, which SVG and the workbench draw. */
package org.sojourn.report.graphics;
