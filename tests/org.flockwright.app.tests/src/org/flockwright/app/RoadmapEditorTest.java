package org.flockwright.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.flockwright.runtime.Group;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.ui.roadmap.RoadmapStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(RealWorkbench.class)
class RoadmapEditorTest {
    private static Designer onASceneWithAHouse() {
        Designer designer = Designer.onNewScene();
        designer.take("Rectangle");
        designer.drag(45, 35, 55, 70);
        return designer;
    }

    /** Waits until the leader's path passes the house on one side. */
    private static void expectPath(Designer designer, String side) {
        Ui.until(
                "a path to the " + side,
                () -> designer.moment().frame().groups().stream()
                        .map(Group::path)
                        .map(Polyline::bounds)
                        .anyMatch(box -> side.equals("north") ? box.minZ() < 35 && box.maxZ() < 70 : box.maxZ() > 70));
    }

    private static void showTab(String name) {
        Hands.click(
                Ui.get(() -> Ui.all(Ui.window(), CTabFolder.class)
                        .flatMap(folder -> Stream.of(folder.getItems()))
                        .filter(tab -> tab.getText().equals(name))
                        .map(tab -> Hands.middle(tab.getParent(), tab.getBounds()))
                        .findFirst()
                        .orElseThrow()),
                1);
    }

    @Test
    void aRouteIsDraggedOutFollowsItsGoalAndIsComparedAndConverted() {
        Designer designer = onASceneWithAHouse();
        String before = designer.text();
        RoadmapStudy study = Ui.get(() -> RoadmapStudy.of(designer.document()));
        designer.take("Route");
        designer.drag(15, 48, 85, 48);
        expectPath(designer, "north");
        Hands.hold(designer.at(85, 48), designer.at(50, 50), 1);
        Ui.until("a mark", () -> study.warnings().equals(List.of("This stop is inside an obstacle")));
        Hands.moveTo(designer.at(80, 90));
        Hands.release(1);
        expectPath(designer, "south");
        designer.click(90, 60);
        designer.choose("Route", "Formation", "Wedge");
        assertEquals(
                3,
                Ui.get(() -> designer.model()
                        .getRoadmaps()
                        .get(0)
                        .getRoutes()
                        .get(0)
                        .getPoints()
                        .size()));

        showTab("Roadmap");
        Hands.click(Ui.tool("Compare the kinds"));
        Table table =
                Ui.find(Ui.window(), Table.class, found -> found.getItemCount() == 3 && found.getColumnCount() == 4);
        assertEquals(
                List.of("0.3 m", "no route"),
                Ui.get(() ->
                        List.of(table.getItem(0).getText(2), table.getItem(2).getText(1))));
        Hands.click(Ui.tool("Choose what the plan shows"));
        Hands.pickFromMenu(0);
        Ui.until(
                "the configuration space",
                () -> designer.canvas()
                                .shownSight()
                                .orElseThrow()
                                .stage()
                                .tracings()
                                .size()
                        == 2);
        Hands.click(Ui.tool("Turn the generated"));
        Ui.until(
                "a waypoint at each corner",
                () -> designer.model().getRoadmaps().get(0).getWaypoints().size() == 4);
        showTab("Plots");
        while (!designer.text().equals(before)) {
            assertTrue(Ui.get(() -> designer.document().edits().undoLabel().isPresent()));
            Hands.press("ctrl+z");
        }
    }

    @Test
    void aWaypointGraphIsDrawnAndItsLinksSteerTheRoute() {
        Designer designer = onASceneWithAHouse();
        RoadmapStudy study = Ui.get(() -> RoadmapStudy.of(designer.document()));
        designer.take("Waypoint");
        for (double[] place : new double[][] {{35, 50}, {42, 28}, {58, 28}, {65, 50}, {58, 76}, {42, 76}, {5, 95}}) {
            designer.click(place[0], place[1]);
        }
        Ui.until("an island", () -> study.warnings().size() == 1);
        Hands.press("Delete");
        Ui.until("no island", () -> study.warnings().isEmpty());
        designer.take("Route");
        designer.drag(20, 50, 85, 50);
        expectPath(designer, "north");

        designer.take("Link");
        designer.choose(Ui.find(Ui.get(designer.canvas()::getParent), Combo.class, any -> true), "Banned");
        designer.click(50, 28);
        designer.expectInFile("use=\"banned\"");
        Hands.press("shift+F5");
        expectPath(designer, "south");
        designer.choose("Link", "Use", "One way");
        Hands.press("shift+F5");
        expectPath(designer, "north");
        designer.set("Link", "Cost", "9");
        Hands.press("shift+F5");
        expectPath(designer, "south");

        designer.choose(Ui.find(Ui.get(designer.canvas()::getParent), Combo.class, any -> true), "Both ways");
        designer.drag(35, 50, 65, 50);
        Ui.until(
                "a blocked link",
                () -> designer.document().problems().stream()
                        .anyMatch(problem -> problem.message().contains("is blocked")));
        designer.take("Waypoint");
        designer.drag(35, 50, 60, 40);
        Ui.until(
                "the link to clear",
                () -> designer.document().problems().stream()
                        .noneMatch(problem -> problem.message().contains("is blocked")));
    }

    @Test
    void aWallIsTurnedIntoARoute() {
        Designer designer = Designer.onNewScene();
        designer.take("Wall");
        designer.click(20, 20);
        designer.click(60, 30);
        Hands.press("Return");
        designer.expectInFile("<wall ");
        showTab("Roadmap");
        Hands.click(Ui.tool("Turn the selected wall"));
        designer.expectInFile("<route ");
        assertFalse(designer.text().contains("<wall "));
        showTab("Plots");
    }
}
