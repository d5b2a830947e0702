/** Writes example queries that run on the data at hand, for the workbench and for agents. */
@NullMarked
package org.furql.internal.example;

import org.jspecify.annotations.NullMarked;
