using UnityEngine;
#if ENABLE_INPUT_SYSTEM && FLOCKWRIGHT_INPUT_SYSTEM
using UnityEngine.InputSystem;
using UnityEngine.InputSystem.Controls;
#endif

namespace Flockwright
{
    /// <summary>Walks the stand-in for the player in an exported preview, with WASD or the arrow keys.</summary>
    [AddComponentMenu("")]
    internal sealed class PreviewWalker : MonoBehaviour
    {
        [Tooltip("In metres a second.")]
        [SerializeField]
        private float speed = 5;

        private CharacterController body;

#if ENABLE_INPUT_SYSTEM && FLOCKWRIGHT_INPUT_SYSTEM
        private static Vector3 Way()
        {
            Keyboard keys = Keyboard.current;
            if (keys == null)
            {
                return Vector3.zero;
            }
            float x = Held(keys.dKey, keys.rightArrowKey) - Held(keys.aKey, keys.leftArrowKey);
            float z = Held(keys.wKey, keys.upArrowKey) - Held(keys.sKey, keys.downArrowKey);
            return new Vector3(x, 0, z);
        }

        private static int Held(KeyControl one, KeyControl other) => one.isPressed || other.isPressed ? 1 : 0;
#else
        private static Vector3 Way()
        {
            float x = Held(KeyCode.D, KeyCode.RightArrow) - Held(KeyCode.A, KeyCode.LeftArrow);
            float z = Held(KeyCode.W, KeyCode.UpArrow) - Held(KeyCode.S, KeyCode.DownArrow);
            return new Vector3(x, 0, z);
        }

        private static int Held(KeyCode one, KeyCode other) => Input.GetKey(one) || Input.GetKey(other) ? 1 : 0;
#endif

        private void OnEnable()
        {
            if (body == null)
            {
                body = gameObject.AddComponent<CharacterController>();
                body.radius = 0.3f;
                body.height = 1.6f;
                body.center = new Vector3(0, 0.9f, 0);
            }
        }

        private void Update() => body.Move(Way().normalized * (speed * Time.deltaTime));
    }
}
