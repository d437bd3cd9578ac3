/** Internal. Reading users' tables: delimited text, workbooks, JSON and E-Prime logs. */
@NullMarked
package org.perceptlab.data.table;

import org.jspecify.annotations.NullMarked;
