/** Spells the data's names for queries that SURF writes itself. */
@NullMarked
package org.furql.internal.spelling;

import org.jspecify.annotations.NullMarked;
