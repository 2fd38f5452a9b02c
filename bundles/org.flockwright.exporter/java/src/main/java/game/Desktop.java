package game;

import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;

/** Plays the scene in a window. */
public final class Desktop {
    private Desktop() {}

    public static void main(String[] args) {
        Lwjgl3ApplicationConfiguration window = new Lwjgl3ApplicationConfiguration();
        window.setTitle("Arrow keys or WASD: walk. Drag and wheel: look.");
        window.setWindowedMode(1280, 800);
        window.setBackBufferConfig(8, 8, 8, 8, 24, 0, 4);
        window.disableAudio(true);
        new Lwjgl3Application(new Game(), window);
    }
}
