/**
 * Internal: reads the sheets of an xlsx file as tables, with the JDK's XML parser. The reader of fastexcel brings
 * Aalto, which then parses all XML of the program, and with which Jena cannot read TriX.
 */
@NullMarked
package org.furql.internal.workbook;

import org.jspecify.annotations.NullMarked;
