/** Internal: edge lists and node lists in CSV and its kin, as programs and spreadsheets save them. */
@NullMarked
package org.furql.internal.table;

import org.jspecify.annotations.NullMarked;
