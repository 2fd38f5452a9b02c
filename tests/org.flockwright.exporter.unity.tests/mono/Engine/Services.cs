namespace UnityEngine
{
    public class Time
    {
        public static float deltaTime { get; internal set; }
    }

    public class Debug
    {
        public static void LogError(object message, Object context) => Stage.Log.Add("error: " + message);

        public static void LogWarning(object message, Object context) => Stage.Log.Add("warning: " + message);
    }

    public enum KeyCode
    {
        W,
        A,
        S,
        D,
        UpArrow,
        DownArrow,
        LeftArrow,
        RightArrow
    }

    public class Input
    {
        public static bool GetKey(KeyCode key) => Stage.HeldKey == key;
    }

    namespace InputSystem
    {
        namespace Controls
        {
            public class KeyControl
            {
                internal KeyCode Key;

                public bool isPressed => Input.GetKey(Key);
            }
        }

        public class Keyboard
        {
            public static Keyboard current { get; } = new Keyboard();

            public Controls.KeyControl wKey => Of(KeyCode.W);

            public Controls.KeyControl aKey => Of(KeyCode.A);

            public Controls.KeyControl sKey => Of(KeyCode.S);

            public Controls.KeyControl dKey => Of(KeyCode.D);

            public Controls.KeyControl upArrowKey => Of(KeyCode.UpArrow);

            public Controls.KeyControl downArrowKey => Of(KeyCode.DownArrow);

            public Controls.KeyControl leftArrowKey => Of(KeyCode.LeftArrow);

            public Controls.KeyControl rightArrowKey => Of(KeyCode.RightArrow);

            private static Controls.KeyControl Of(KeyCode key) => new Controls.KeyControl { Key = key };
        }
    }
}
