package game;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.headless.HeadlessApplication;
import com.badlogic.gdx.backends.headless.HeadlessApplicationConfiguration;
import org.flockwright.runtime.Playback;
import org.flockwright.runtime.SceneJson;
import org.flockwright.runtime.Simulation;

/** Plays the scene with no window, as a server would, and prints the hash that "flockwright run --steps 600" does. */
public final class Headless extends ApplicationAdapter {
    private static final int STEPS = 600;

    private Playback playback;

    public static void main(String[] args) {
        HeadlessApplicationConfiguration asFastAsItCan = new HeadlessApplicationConfiguration();
        asFastAsItCan.updatesPerSecond = 0;
        new HeadlessApplication(new Headless(), asFastAsItCan);
    }

    @Override
    public void create() {
        String scene = new Settings().exported("scene.json").readString("UTF-8");
        playback = new Playback(new Simulation(SceneJson.parse(scene)));
    }

    @Override
    public void render() {
        Simulation simulation = playback.simulation();
        if (simulation.steps() < STEPS) {
            playback.advance(simulation.scene().world().timeStep());
        } else {
            Gdx.app.exit();
        }
    }

    @Override
    public void dispose() {
        System.out.println("hash " + playback.simulation().hash());
        playback.simulation().close();
    }
}
