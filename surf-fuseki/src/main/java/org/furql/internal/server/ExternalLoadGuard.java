package org.furql.internal.server;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.JsonLdOptions;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.query.ARQ;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.apache.jena.sparql.function.FunctionFactory;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.pfunction.PropertyFunctionFactory;
import org.apache.jena.sparql.pfunction.PropertyFunctionRegistry;
import org.apache.jena.sparql.util.ClsLoader;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.sparql.util.MappedLoader;
import org.jspecify.annotations.Nullable;

/**
 * Keeps clients from making Jena load a class by a {@code java:} IRI, or fetch the context of a JSON-LD upload. Jena
 * looks these up in its global settings, so this holds for the whole process, which is the server's own.
 */
public final class ExternalLoadGuard {
    private static final Pattern JENAS_OWN =
            Pattern.compile("java:org\\.apache\\.jena\\.sparql\\.p?function\\.library\\.(?:leviathan\\.)?([\\w-]+)");

    /** These sleep past any time limit, write to the server's output, or show its settings. */
    private static final Set<String> UNFIT = Set.of("wait", "print", "execTime", "context", "SystemVar");

    private ExternalLoadGuard() {}

    public static synchronized void apply() {
        Context global = ARQ.getContext();
        if (FunctionRegistry.get() instanceof Functions) {
            return;
        }
        FunctionRegistry.set(global, new Functions(FunctionRegistry.get()));
        PropertyFunctionRegistry.set(global, new PropertyFunctions(PropertyFunctionRegistry.get()));
        global.set(LangJSONLD11.JSONLD_OPTIONS, new JsonLdOptions((document, options) -> {
            throw new JsonLdError(
                    JsonLdErrorCode.LOADING_REMOTE_CONTEXT_FAILED, "this server fetches no context: " + document);
        }));
    }

    private static boolean mayLookUp(String iri) {
        String javaIri = MappedLoader.mapDynamicURI(iri);
        if (javaIri == null) {
            return true;
        }
        Matcher own = JENAS_OWN.matcher(javaIri);
        return own.matches() && !UNFIT.contains(ClsLoader.escape(own.group(1)));
    }

    /** Synchronized, because a look-up that loads a class changes Jena's plain hash tables. */
    private static final class Functions extends FunctionRegistry {
        Functions(FunctionRegistry known) {
            known.keys().forEachRemaining(iri -> put(iri, known.get(iri)));
        }

        @Override
        public synchronized @Nullable FunctionFactory get(String iri) {
            return mayLookUp(iri) ? super.get(iri) : null;
        }
    }

    private static final class PropertyFunctions extends PropertyFunctionRegistry {
        PropertyFunctions(PropertyFunctionRegistry known) {
            Iter.toList(known.keys()).forEach(iri -> put(iri, known.get(iri)));
        }

        @Override
        public synchronized boolean manages(String iri) {
            return mayLookUp(iri) && super.manages(iri);
        }

        @Override
        public synchronized @Nullable PropertyFunctionFactory get(String iri) {
            return mayLookUp(iri) ? super.get(iri) : null;
        }
    }
}
