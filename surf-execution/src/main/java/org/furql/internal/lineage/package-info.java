/** Wraps operators so that rows carry their reasons and their quality annotations. Without those, nothing here runs. */
@NullMarked
package org.furql.internal.lineage;

import org.jspecify.annotations.NullMarked;
