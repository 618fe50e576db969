package org.sojourn.runtime.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The extensions that the {@code plugin.xml} files on a plain class path declare. */
public final class ClassPathExtensions {
    private ClassPathExtensions() {}

    public static List<Extension> find(ClassLoader loader) {
        Map<String, Extension> found = new LinkedHashMap<>();
        for (URL url : loader.resources("plugin.xml").toList()) {
            NodeList elements = elements(url);
            for (int i = 0; i < elements.getLength(); i++) {
                if (elements.item(i) instanceof Element element
                        && element.getParentNode() instanceof Element extension
                        && Extension.POINTS.contains(extension.getAttribute("point"))) {
                    String point = extension.getAttribute("point");
                    String className = element.getAttribute("class");
                    found.putIfAbsent(
                            point + " " + className,
                            new Extension(point, element::getAttribute, className, () -> loader.loadClass(className)
                                    .getConstructor()
                                    .newInstance()));
                }
            }
        }
        return List.copyOf(found.values());
    }

    static NodeList elements(URL url) {
        try (InputStream in = url.openStream()) {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler()); // the default one prints
            return parser.parse(in).getElementsByTagName("*");
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new IllegalStateException(url + " cannot be read: " + e.getMessage(), e);
        }
    }
}
