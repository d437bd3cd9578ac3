/** Internal. Checks the papers' claims, and writes the verdicts as a page. */
@NullMarked
package org.perceptlab.report;

import org.jspecify.annotations.NullMarked;
