/**
 * The workbench's files, and the routes that its page calls. Internal, and so are the routes: they may change in any
 * release. The records that go out as JSON are mirrored in {@code protocol.js}.
 */
@NullMarked
package org.furql.internal.workbench;

import org.jspecify.annotations.NullMarked;
