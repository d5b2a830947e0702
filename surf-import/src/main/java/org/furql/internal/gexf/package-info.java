/** Internal: reads GEXF, Gephi's own exchange format, in its versions 1.1 to 1.3. */
@NullMarked
package org.furql.internal.gexf;

import org.jspecify.annotations.NullMarked;
