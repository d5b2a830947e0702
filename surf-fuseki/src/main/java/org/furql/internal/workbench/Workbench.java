package org.furql.internal.workbench;

import org.apache.jena.fuseki.main.FusekiServer;
import org.furql.internal.endpoint.ServedDataset;

/** Puts the workbench on a server: its page at the root, and all else under {@value #HOME}. */
public final class Workbench {
    private static final String HOME = "/$/workbench/";

    private Workbench() {}

    /** The name is the dataset's, without slashes. */
    public static void addTo(FusekiServer.Builder server, ServedDataset served, String name, boolean writable) {
        server.addServlet("", new Assets())
                .addServlet(HOME + "*", new Assets())
                .addServlet(HOME + "internal/*", new Routes(served, name, writable));
    }
}
