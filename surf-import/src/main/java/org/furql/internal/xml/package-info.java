/** Internal: a walk over an XML file, within limits and without DTDs. It opens nothing but its file. */
@NullMarked
package org.furql.internal.xml;

import org.jspecify.annotations.NullMarked;
