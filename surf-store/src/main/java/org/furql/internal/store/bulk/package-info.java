/**
 * Internal: writes the files of a new TDB2 database from sorted columns. That is several times faster than adding quads
 * one by one, and cannot be undone, so it is only for a database that nobody sees yet.
 */
@NullMarked
package org.furql.internal.store.bulk;

import org.jspecify.annotations.NullMarked;
