package org.furql.internal.rdf;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.JsonLdOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.atlas.json.JsonParseException;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParserRegistry;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.ReaderRIOT;
import org.apache.jena.riot.RiotParseException;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.riot.tokens.TokenizerText;
import org.apache.jena.riot.tokens.TokenizerTextBuilder;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.util.Context;
import org.furql.internal.input.Input;
import org.furql.internal.input.Stepper;
import org.furql.internal.store.DataError;
import org.furql.internal.store.write.Origin;
import org.furql.internal.store.write.ParsedQuad;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;

/** Reads one RDF file with Jena's parsers. */
public final class RdfReader {
    private final Input input;
    private final Lang lang;
    private final Node graph;
    private final RdfSink sink;
    private final Origin.File file;
    private final CountedWarnings faults = new CountedWarnings(this::warn);
    private @Nullable FileProfile profile;

    /** The lines of the file before the text that the parser has. */
    private long linesBefore;

    private @Nullable URI remoteContext;

    /** Triples that the file puts in no named graph go to {@code graph}. */
    public RdfReader(Input input, Lang lang, Node graph, RdfSink sink) {
        this.input = input;
        this.lang = lang;
        this.graph = graph;
        this.sink = sink;
        this.file = input::error;
    }

    /**
     * Reads the file, resolving relative IRIs against the base.
     *
     * @throws DataError at the first fault
     */
    public void read(String base) throws IOException {
        if (isLineBased(lang)) {
            explaining(() -> readTuples(base));
        } else {
            explaining(() -> parse(base));
        }
    }

    /** Whether each statement of the syntax has a line of its own. */
    public static boolean isLineBased(Lang lang) {
        return lang.equals(Lang.NTRIPLES) || lang.equals(Lang.NQUADS);
    }

    /** As {@link #read}, for a syntax that {@link #isLineBased}. */
    public Stepper statements(String base) throws IOException {
        return statements(new Tuples(base), input.text());
    }

    private boolean readTuples(String base) throws IOException {
        Tuples tuples = new Tuples(base);
        OptionalLong read;
        try (InputStream bytes = input.utf8()) {
            read = ReadTuples.of(bytes, tuples::scanner, tuples);
        }
        if (read.isPresent()) {
            try (Reader text = input.text()) {
                linesBefore = read.getAsLong();
                for (long left = linesBefore; left > 0; ) {
                    int next = text.read();
                    left = next < 0 ? 0 : left - (next == '\n' ? 1 : 0);
                }
                statements(tuples, text).finish();
            }
        }
        return false;
    }

    private Stepper statements(Tuples tuples, Reader text) {
        return new Stepper() {
            private @Nullable TupleParser parser;

            @Override
            public boolean step() throws IOException {
                return explaining(() -> {
                    if (parser == null) {
                        parser = tuples.parser(TokenizerText.create().source(text), new Quads(RdfReader.this::add));
                    }
                    return parser.step();
                });
            }

            @Override
            public void close() throws IOException {
                text.close();
            }
        };
    }

    /** Reads some of the file, and tells whether there may be more. */
    private interface Parsing {
        boolean run() throws IOException;
    }

    private boolean explaining(Parsing parsing) throws IOException {
        try {
            return parsing.run();
        } catch (StackOverflowError e) {
            throw place().error("the brackets here are nested too deeply");
        } catch (IllegalFormatException e) {
            // Jena fails to word its own error, since the end of the text is no character.
            throw fault("the file ends in the middle of a term", -1, -1);
        } catch (JenaException | AtlasException | JsonParseException e) {
            throw explained(e);
        }
    }

    /** Whether the text had to be read in an encoding that nothing states. */
    public boolean guessedTheEncoding() throws IOException {
        return !isBinary() && !declaresItsEncoding() && input.encoding().guessed();
    }

    private void refuseUnreadSyntax() throws IOException {
        if (isJsonLd()) {
            UnreadJsonLd.refuse(input);
        } else if (lang.equals(Lang.RDFXML) && declaresItsEncoding()) {
            try (InputStream bytes = input.bytes()) {
                UnreadRdfXml.refuse(input, new InputSource(bytes));
            }
        } else if (lang.equals(Lang.RDFXML)) {
            try (Reader text = input.text()) {
                UnreadRdfXml.refuse(input, new InputSource(text));
            }
        }
    }

    private boolean isJsonLd() {
        return RDFLanguages.sameLang(lang, Lang.JSONLD) || RDFLanguages.sameLang(lang, Lang.JSONLD11);
    }

    private boolean parse(String base) throws IOException {
        refuseUnreadSyntax();
        Context context = context();
        profile = new FileProfile(base, seed(), context, false, faults);
        ReaderRIOT parser = RDFParserRegistry.getFactory(lang).create(lang, profile);
        if (isBinary() || declaresItsEncoding()) {
            try (InputStream bytes = input.bytes()) {
                parser.read(bytes, base, lang.getContentType(), new Quads(RdfReader.this::add), context);
            }
        } else {
            try (Reader text = input.text()) {
                parser.read(text, base, lang.getContentType(), new Quads(RdfReader.this::add), context);
            }
        }
        return false;
    }

    private boolean isBinary() {
        return lang.equals(Lang.RDFTHRIFT) || lang.equals(Lang.RDFPROTO);
    }

    /** An XML declaration is believed only where the bytes do not show better: editors save without changing it. */
    private boolean declaresItsEncoding() throws IOException {
        return (lang.equals(Lang.RDFXML) || lang.equals(Lang.TRIX))
                && input.encoding().guessed()
                && Pattern.compile("(?i)<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!utf)")
                        .matcher(input.head())
                        .lookingAt();
    }

    private Context context() {
        Context context = RIOT.getContext().copy();
        if (isJsonLd()) {
            context.set(LangJSONLD11.JSONLD_OPTIONS, new JsonLdOptions((document, options) -> {
                remoteContext = document;
                throw new JsonLdError(JsonLdErrorCode.LOADING_REMOTE_CONTEXT_FAILED);
            }));
        }
        return context;
    }

    private DataError explained(RuntimeException failure) throws IOException {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof DataError error) {
                return error;
            }
        }
        return failure instanceof RiotParseException at
                ? fault(at.getOriginalMessage(), inFile(at.getLine()), at.getCol())
                : fault(String.valueOf(failure.getMessage()), -1, -1);
    }

    private DataError fault(String message, long atLine, long atColumn) {
        if (remoteContext != null) {
            return input.error(
                    "the context <" + remoteContext + "> is in another document, and a load fetches nothing\n"
                            + "Copy that document's \"@context\" into the file.");
        }
        if (!isBinary()) {
            // Jena reports a failure to read or to decode as a fault of syntax, at the wrong place.
            try (Reader text = input.text()) {
                text.transferTo(Writer.nullWriter());
            } catch (IOException e) {
                return input.unreadable(e);
            }
        }
        return input.error(atLine, atColumn, "not valid " + lang.getLabel() + ": " + message.replace('\n', ' '));
    }

    /** Blank nodes get the same names whenever this file goes to this graph. */
    private UUID seed() throws IOException {
        return UUID.nameUUIDFromBytes((input.digest() + " " + graph).getBytes(StandardCharsets.UTF_8));
    }

    private long inFile(long line) {
        return line < 1 ? line : linesBefore + line;
    }

    /** That of the parser's latest statement. */
    private Origin place() {
        return profile == null
                ? new Origin.Place(file, -1, -1)
                : new Origin.Place(file, inFile(profile.line()), profile.column());
    }

    private void warn(String message, long line, long column) {
        sink.flaw(input.place(inFile(line), column) + ": " + message);
    }

    private void add(ParsedQuad quad, Origin origin) {
        store(() -> sink.quad(quad, origin));
    }

    /** A failure of the database's disk must not come out of the parser as a fault in the file. */
    private static void store(Runnable write) {
        try {
            write.run();
        } catch (JenaException | AtlasException e) {
            IOException cause = ExceptionUtils.throwableOfType(e, IOException.class);
            throw cause == null ? e : new DataError("cannot write the database: " + cause.getMessage(), e);
        }
    }

    /** The parsers of one file of N-Triples or N-Quads. */
    private final class Tuples implements ReadTuples.Lines {
        private final String base;
        private final UUID seed = seed();
        private final FileProfile terms;
        private final Node scope;

        Tuples(String base) throws IOException {
            this.base = base;
            terms = new FileProfile(base, seed, context(), true, faults);
            scope = terms.getFactorRDF().createBlankNode();
            profile = terms;
        }

        ScanTuples scanner() {
            CountedWarnings strict = new CountedWarnings((message, line, column) -> {
                throw new RiotParseException(message, line, column);
            });
            return new ScanTuples(new FileProfile(base, seed, context(), true, strict), graph);
        }

        TupleParser parser(TokenizerTextBuilder text, StreamRDF quads) {
            return new TupleParser(lang, text.errorHandler(faults).build(), terms, scope, quads);
        }

        @Override
        public void plain(ParsedQuad statement, long line) {
            add(statement, new Origin.Place(file, line, 1));
        }

        @Override
        public boolean other(String text, long line) {
            linesBefore = line - 1;
            List<Runnable> additions = new ArrayList<>();
            try {
                parser(
                                TokenizerText.create().fromString(text),
                                new Quads((quad, origin) -> additions.add(() -> add(quad, origin))))
                        .runParser();
            } catch (JenaException | AtlasException | IllegalFormatException | StackOverflowError notByItself) {
                return false;
            }
            additions.forEach(Runnable::run);
            return true;
        }
    }

    private final class Quads extends StreamRDFBase {
        private final BiConsumer<ParsedQuad, Origin> quads;

        Quads(BiConsumer<ParsedQuad, Origin> quads) {
            this.quads = quads;
        }

        @Override
        public void triple(Triple triple) {
            quads.accept(ParsedQuad.of(Quad.create(graph, triple)), place());
        }

        @Override
        public void quad(Quad quad) {
            if (quad.isTriple() || quad.isDefaultGraph()) {
                triple(quad.asTriple());
            } else {
                quads.accept(ParsedQuad.of(quad), place());
            }
        }

        @Override
        public void prefix(String name, String iri) {
            store(() -> sink.prefix(name, iri));
        }
    }
}
