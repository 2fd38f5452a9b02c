package org.flockwright.model.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flockwright.files.BadInputException;
import org.flockwright.files.OneLine;
import org.flockwright.files.Spelling;
import org.flockwright.files.XmlElement;
import org.flockwright.model.Element;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.SceneModel;
import org.flockwright.model.edit.Elements;
import org.flockwright.model.value.Meta;
import org.flockwright.model.value.ValueText;

/**
 * Builds the model from XML by reflection over the Ecore model, so a new class or attribute needs no code here.
 *
 * <p>EMF's own XML loader is not used, because it passes over stray text, comments and repeated elements in silence.
 */
final class SceneReader {
    private record Link(EObject from, EReference reference, String id, XmlElement place) {}

    private record Slot(EStructuralFeature feature, EClass kind) {}

    private final Path file;
    private final List<Link> links = new ArrayList<>();
    private final Map<EClass, Map<String, Slot>> slotsByTag = new HashMap<>();

    SceneReader(Path file) {
        this.file = file;
    }

    SceneModel read(XmlElement root) throws BadInputException {
        root.attributes().remove(SceneFile.VERSION_ATTRIBUTE);
        SceneModel scene = (SceneModel) object(ModelPackage.Literals.SCENE_MODEL, root);
        if (scene.getWorld() == null) {
            throw new BadInputException(file, root.line(), "the scene has no <world>; add one");
        }
        List<Element> elements = Elements.of(scene);
        for (Link link : links) {
            List<Element> inScope = elements.stream()
                    .filter(element ->
                            link.reference().getEType().isInstance(element) && Elements.isInScope(element, link.from()))
                    .toList();
            try {
                link.from()
                        .eSet(
                                link.reference(),
                                Elements.find(inScope, link.reference().getEReferenceType(), link.id()));
            } catch (IllegalArgumentException e) {
                throw fault(link.place(), link.reference().getName() + ": " + e.getMessage());
            }
        }
        Elements.fillMissingIds(scene);
        return scene;
    }

    private EObject object(EClass kind, XmlElement xml) throws BadInputException {
        if (!xml.text().isBlank()) {
            throw fault(xml, "the text " + OneLine.quoted(xml.text().strip()) + " does not belong here");
        }
        EObject object = EcoreUtil.create(kind);
        for (Map.Entry<String, String> attribute : xml.attributes().entrySet()) {
            setAttribute(object, xml, attribute.getKey(), attribute.getValue());
        }
        List<String> commentsAtEnd = new ArrayList<>();
        for (XmlElement child : xml.children()) {
            addChild(object, child, commentsAtEnd);
        }
        commentsAtEnd.addAll(xml.commentsAtEnd());
        object.eAdapters().add(new SourceNotes(xml.line(), xml.commentsBefore(), commentsAtEnd));
        return object;
    }

    private void setAttribute(EObject object, XmlElement xml, String name, String text) throws BadInputException {
        EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
        if (feature == null || !SceneWriter.isAttribute(feature)) {
            List<String> known = object.eClass().getEAllStructuralFeatures().stream()
                    .filter(SceneWriter::isAttribute)
                    .map(ENamedElement::getName)
                    .toList();
            throw fault(xml, "there is no attribute " + OneLine.quoted(name) + "; " + Spelling.advice(name, known));
        }
        if (feature instanceof EReference reference) {
            links.add(new Link(object, reference, text, xml));
        } else {
            object.eSet(feature, value((EAttribute) feature, text, xml));
        }
    }

    private Object value(EAttribute attribute, String text, XmlElement xml) throws BadInputException {
        try {
            return Meta.isFile(attribute) ? LinkedFiles.resolve(file, text) : ValueText.parse(attribute, text);
        } catch (IllegalArgumentException e) {
            throw fault(xml, attribute.getName() + ": " + e.getMessage());
        }
    }

    private void addChild(EObject parent, XmlElement xml, List<String> looseComments) throws BadInputException {
        Map<String, Slot> slots = slotsByTag.computeIfAbsent(parent.eClass(), SceneReader::slotsOf);
        Slot slot = slots.get(xml.name());
        String parentTag = "<" + Meta.tag(parent.eClass()) + ">";
        if (slot == null) {
            throw fault(
                    xml, "this does not belong in " + parentTag + "; " + Spelling.advice(xml.name(), slots.keySet()));
        }
        Object child;
        if (slot.feature() instanceof EAttribute attribute) {
            if (!xml.attributes().isEmpty() || !xml.children().isEmpty()) {
                throw fault(xml, "this holds only text");
            }
            child = value(attribute, xml.text(), xml);
            looseComments.addAll(xml.commentsBefore());
            looseComments.addAll(xml.commentsAtEnd());
        } else {
            child = object(slot.kind(), xml);
        }
        if (slot.feature().isMany()) {
            Elements.list(parent, slot.feature()).add(child);
        } else if (parent.eIsSet(slot.feature())) {
            throw fault(xml, parentTag + " already has a " + Meta.noun(slot.feature()) + "; remove one of the two");
        } else {
            parent.eSet(slot.feature(), child);
        }
    }

    private static Map<String, Slot> slotsOf(EClass parent) {
        Map<String, Slot> slots = new LinkedHashMap<>();
        for (EStructuralFeature feature : parent.getEAllStructuralFeatures()) {
            if (feature instanceof EReference reference && reference.isContainment()) {
                Meta.kindsOf(reference.getEReferenceType())
                        .forEach(kind -> slots.put(Meta.tag(kind), new Slot(feature, kind)));
            } else if (feature.isMany()) {
                slots.put(Meta.tag(feature), new Slot(feature, null));
            }
        }
        return slots;
    }

    private BadInputException fault(XmlElement xml, String cause) {
        return new BadInputException(file, xml.line(), "<" + xml.name() + ">: " + cause);
    }
}
