/** Internal: QTAWARE's annotations, taxonomy and profiles, as the data holds them. It knows nothing of matching. */
@NullMarked
package org.furql.internal.quality;

import org.jspecify.annotations.NullMarked;
