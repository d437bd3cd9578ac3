/** Internal. The command line and the program's entry point. */
@NullMarked
package org.perceptlab.cli;

import org.jspecify.annotations.NullMarked;
