/** Internal: reads the JSON that Neo4j's APOC library exports, and the JSON lists that it puts into other formats. */
@NullMarked
package org.furql.internal.json;

import org.jspecify.annotations.NullMarked;
