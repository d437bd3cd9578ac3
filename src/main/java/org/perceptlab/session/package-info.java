/** Internal. The session file format. */
@NullMarked
package org.perceptlab.session;

import org.jspecify.annotations.NullMarked;
