/** Internal: reads the text formats of tools for network analysis: GML, Pajek and SIF. */
@NullMarked
package org.furql.internal.network;

import org.jspecify.annotations.NullMarked;
