package org.sojourn.model.faulttree.internal.openpsa;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Location;
import org.sojourn.core.text.Words;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads a model's XML with the line of each element. It resolves no external entity, and includes only files below the model's folder. */
final class XmlReader {
    private static final int MOST_FILES = 10_000;
    private static final int DEEPEST_INCLUSION = 50;
    private static final Pattern DECLARATION = Pattern.compile("^(\\s*+)<\\?xml\\s[^>\\n]*+>");
    private static final Pattern POINTER = Pattern.compile("xpointer\\(((?:/[\\w*-]++)++)\\)");

    private final InputFile model;
    private final BiFunction<String, Location, InputFile> opener;
    private final Deque<Path> including = new ArrayDeque<>();
    private int files;

    /** @param opener finds a file by the name that is written at a place */
    XmlReader(InputFile model, BiFunction<String, Location, InputFile> opener) {
        this.model = model;
        this.opener = opener;
    }

    XmlElement read() {
        return read(model);
    }

    private XmlElement read(InputFile file) {
        Handler handler = new Handler(file);
        including.push(file.path().toAbsolutePath().normalize());
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("jdk.xml.maxElementDepth", "0");
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            // The text is decoded already, and blank lines before the declaration are common.
            String text = DECLARATION.matcher(file.text()).replaceFirst("$1");
            parser.parse(new InputSource(new StringReader(text)), handler);
        } catch (SAXParseException e) {
            throw new InputException(
                    file.line(Math.max(e.getLineNumber(), 0)),
                    "This is not well-formed XML: " + Words.printable(e.getMessage()),
                    "Mend the file at this line.");
        } catch (SAXException | IOException e) {
            throw new InputException(handler.where(), "This cannot be read as XML.", "Mend the file at this line.");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        including.pop();
        return handler.open.getFirst().children().getFirst();
    }

    /** What an XInclude, or the format's own {@code include}, stands for. */
    private List<XmlElement> included(XmlElement include) {
        String name = include.find("file").orElseGet(() -> include.attribute("href"));
        Location where = include.where();
        Path path = pathWithinFolder(name, where);
        if (including.contains(path) || including.size() > DEEPEST_INCLUSION || ++files > MOST_FILES) {
            throw new InputException(
                    where,
                    Words.quote(name) + " includes itself, or is beyond the limit of 10,000 files, 50 deep.",
                    "Include each file once.");
        }
        XmlElement root = read(opener.apply(name, where));
        if (include.find("xpointer").isEmpty()) {
            return root.tag().equals("opsa-mef") ? root.children() : List.of(root);
        }
        Matcher pointer = POINTER.matcher(include.attribute("xpointer"));
        if (!pointer.matches()) {
            throw new InputException(
                    where, "This xpointer is not read.", "Give a plain path, such as xpointer(/opsa-mef/*).");
        }
        List<XmlElement> level = List.of(root);
        List<XmlElement> found = level;
        for (String step : pointer.group(1).substring(1).split("/")) {
            found = level.stream()
                    .filter(e -> step.equals("*") || step.equals(e.tag()))
                    .toList();
            level = found.stream().flatMap(e -> e.children().stream()).toList();
        }
        return found;
    }

    private Path pathWithinFolder(String name, Location where) {
        Path folder = model.path().toAbsolutePath().normalize().getParent();
        try {
            Path path = where.resolve(name).toAbsolutePath();
            // The second test follows links. It waits for the first, so that nothing is told about files outside.
            if (!name.contains(":")
                    && path.normalize().startsWith(folder)
                    && (!Files.exists(path) || path.toRealPath().startsWith(folder.toRealPath()))) {
                return path.normalize();
            }
        } catch (IOException | InvalidPathException e) {
            throw new InputException(where, Words.quote(name) + " cannot be included.", "Check the path.");
        }
        throw new InputException(
                where,
                Words.quote(name) + " is not below the model's folder, so it is not included.",
                "Move it there, or list it under 'file' in a study.");
    }

    private final class Handler extends DefaultHandler {
        private final InputFile file;
        private final Deque<XmlElement> open = new ArrayDeque<>();
        private Locator locator;

        Handler(InputFile file) {
            this.file = file;
            open.push(new XmlElement("", Map.of(), new ArrayList<>(), new StringBuilder(0), file.line(0)));
        }

        Location where() {
            return file.line(locator == null ? 0 : Math.max(locator.getLineNumber(), 0));
        }

        @Override
        public void setDocumentLocator(Locator given) {
            locator = given;
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes given) {
            Map<String, String> attributes = HashMap.newHashMap(given.getLength());
            for (int i = 0; i < given.getLength(); i++) {
                attributes.put(given.getQName(i), given.getValue(i));
            }
            String tag = name.substring(name.indexOf(':') + 1);
            open.push(new XmlElement(tag, attributes, new ArrayList<>(), new StringBuilder(0), where()));
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            XmlElement done = open.pop();
            boolean includes = done.tag().equals("include") && open.size() > 1;
            open.getFirst().children().addAll(includes ? included(done) : List.of(done));
        }

        @Override
        public void characters(char[] letters, int start, int length) {
            if (open.getFirst().tag().equals("label")) {
                open.getFirst().text().append(letters, start, length);
            }
        }

        @Override
        public void skippedEntity(String name) {
            throw new InputException(
                    where(),
                    "The entity " + Words.quote(name)
                            + " lies outside the file, and external entities are not resolved.",
                    "Write its text here, or include a file that is below the model's folder.");
        }
    }
}
