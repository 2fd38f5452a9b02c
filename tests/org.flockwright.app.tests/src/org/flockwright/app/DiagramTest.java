package org.flockwright.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.StringReader;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.flockwright.model.ModelFactory;
import org.flockwright.model.State;
import org.flockwright.model.StateMachine;
import org.flockwright.model.edit.MachineEdits;
import org.flockwright.model.edit.Machines;
import org.flockwright.render.Palette;
import org.flockwright.ui.fsm.diagram.Arrangement;
import org.flockwright.ui.fsm.diagram.Arrow;
import org.flockwright.ui.fsm.diagram.Box;
import org.flockwright.ui.fsm.diagram.Diagram;
import org.flockwright.ui.fsm.diagram.DiagramPainter;
import org.flockwright.ui.fsm.diagram.Highlights;
import org.flockwright.ui.fsm.diagram.Ruler;
import org.flockwright.ui.fsm.diagram.SvgSurface;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class DiagramTest {
    private static final Ruler RULER = (text, bold) -> 7 * text.length();

    /** No label or box covers another, and every arrow runs from its box to its box. */
    static void assertTidy(Diagram diagram) {
        List<Rectangle2D> areas = Stream.concat(
                        diagram.boxes().stream().map(Box::bounds),
                        diagram.arrows().stream().map(Arrow::label))
                .toList();
        for (int one = 0; one < areas.size(); one++) {
            assertTrue(
                    diagram.bounds().contains(areas.get(one))
                            && areas.subList(0, one).stream().noneMatch(areas.get(one)::intersects),
                    "area " + one);
        }
        for (Arrow arrow : diagram.arrows()) {
            assertTrue(arrow.curve()
                    .start()
                    .isIn(diagram.boxOf(Machines.sourceOf(arrow.transition()))
                            .orElseThrow()
                            .grownBy(1)));
            assertTrue(arrow.curve()
                    .end()
                    .isIn(diagram.boxOf(arrow.transition().getTo())
                            .orElseThrow()
                            .grownBy(1)));
        }
        assertEquals(
                diagram.arrows().size(),
                diagram.arrows().stream()
                        .map(arrow -> Set.copyOf(arrow.curve().points()))
                        .distinct()
                        .count());
    }

    /** With loops, twins and opposite arrows. */
    private static StateMachine randomMachine(long seed, int spacing) {
        Random random = new Random(seed);
        MachineEdits edits = new MachineEdits(ModelFactory.eINSTANCE.createSceneModel());
        StateMachine machine = edits.addMachine(List.of());
        machine.getNodes().clear();
        List<State> states = IntStream.range(0, 2 + random.nextInt(7))
                .mapToObj(index -> edits.addState(machine, spacing * (index % 3), spacing * (index / 3)))
                .toList();
        for (int arrow = 0; arrow < 2 * states.size(); arrow++) {
            edits.connect(states.get(random.nextInt(states.size())), states.get(random.nextInt(states.size())))
                    .setGuard("time > 1" + " and speed < 2".repeat(random.nextInt(3)));
        }
        return machine;
    }

    @Test
    void labelsNeverCollideWhereverTheBoxesAre() {
        for (int seed = 0; seed < 40; seed++) {
            assertTidy(Diagram.of(randomMachine(seed * 7919L, 160 + 5 * seed), RULER));
        }
    }

    @Test
    void aMachineWithNoPlacesIsLaidOutWithNoArrowThroughABox() {
        for (int seed = 0; seed < 20; seed++) {
            StateMachine machine = randomMachine(seed * 7919L, 0);
            Diagram diagram = Diagram.of(machine, RULER);
            assertTidy(diagram);
            assertTrue(Arrangement.storedIn(machine).isMissing(), "showing it must not change it");
            for (Arrow arrow : diagram.arrows()) {
                assertTrue(
                        diagram.boxes().stream().noneMatch(box -> arrow.curve().crosses(box.grownBy(-2))),
                        "seed " + seed);
            }
        }
    }

    @Test
    void boxesOnTopOfEachOtherStillDraw() {
        StateMachine machine = randomMachine(5, 1);
        assertEquals(
                Machines.transitionsOf(machine).size(),
                Diagram.of(machine, RULER).arrows().size());
    }

    @Test
    void namesStayTextInAnSvgUnderAnyLocale() throws Exception {
        StateMachine machine = randomMachine(1, 300);
        machine.getNodes().get(0).setName("</text>&\"비둘기'%s\u0001");
        Locale usual = Locale.getDefault();
        Set<String> drawn = new HashSet<>();
        try {
            for (Locale locale : List.of(Locale.GERMANY, Locale.forLanguageTag("tr"), Locale.KOREA)) {
                Locale.setDefault(locale);
                Diagram diagram = Diagram.of(machine, RULER);
                SvgSurface svg = new SvgSurface(diagram.bounds(), "Sans");
                new DiagramPainter(svg, Palette.LIGHT, Highlights.NONE).paint(diagram);
                drawn.add(svg.finish());
            }
        } finally {
            Locale.setDefault(usual);
        }
        assertEquals(1, drawn.size());
        Document read = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(drawn.iterator().next())));
        assertTrue(read.getDocumentElement().getTextContent().contains("</text>&\"비둘기'%s"));
    }
}
