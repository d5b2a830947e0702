/** Internal: reads Parquet as a table. Apache's library decodes the footer and the pages, with nothing of Hadoop's. */
@NullMarked
package org.furql.internal.parquet;

import org.jspecify.annotations.NullMarked;
