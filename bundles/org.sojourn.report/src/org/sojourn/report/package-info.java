/** An outcome as text, CSV, JSON and HTML, and the safe writing of files. */
package org.sojourn.report;
