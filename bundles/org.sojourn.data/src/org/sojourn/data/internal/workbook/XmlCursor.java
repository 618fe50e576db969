package org.sojourn.data.internal.workbook;

import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.sojourn.core.Progress;

/** Stands at the start of an XML element. Names are compared without their namespace, which differs among writers. */
record XmlCursor(XMLStreamReader xml, Progress progress) {
    /** Looks at an element. It may read the element to its end; else the children come next. */
    interface Visitor {
        void visit(XmlCursor element) throws XMLStreamException;
    }

    String name() {
        return xml.getLocalName();
    }

    /** The attribute, or empty. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    int whole(String name, int otherwise) {
        String text = attribute(name);
        return text.isEmpty() ? otherwise : Integer.parseInt(text);
    }

    boolean flag(String name) {
        String text = attribute(name);
        return text.equals("1") || text.equals("true");
    }

    /** Visits all that is inside this element, and stops at its end. */
    void visitAll(Visitor visitor) throws XMLStreamException {
        for (int depth = 0; depth >= 0 && xml.hasNext(); ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                progress.check();
                visitor.visit(this);
                depth += xml.isStartElement() ? 1 : 0;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            }
        }
    }

    /** The text inside this element, without comments and phonetic guides. Paragraphs and marked spaces become spaces. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 0; depth >= 0; ) {
            xml.next();
            if (xml.isStartElement()) {
                switch (name()) {
                    case "rPh", "annotation" -> visitAll(inner -> {});
                    case "p", "s", "tab", "line-break" -> text.append(' ');
                    default -> {}
                }
                depth += xml.isStartElement() ? 1 : 0;
            } else if (xml.isEndElement()) {
                depth--;
            } else if (xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA) {
                boolean indentation = xml.isWhiteSpace() && xml.getText().contains("\n");
                text.append(indentation ? "" : xml.getText());
            }
        }
        return text.toString();
    }
}
