// Shows the colours of the exported meshes. It includes nothing of URP, so it compiles in any project.
Shader "Flockwright/Vertex Color"
{
    Properties
    {
        _Color ("Tint", Color) = (1, 1, 1, 1)
    }

    // URP: lit from a fixed direction, with no shadows.
    SubShader
    {
        Tags { "RenderType" = "Opaque" "RenderPipeline" = "UniversalPipeline" }

        Pass
        {
            CGPROGRAM
            #pragma vertex Place
            #pragma fragment Paint
            #pragma multi_compile_instancing
            #include "FixedLight.cginc"
            ENDCG
        }

        // With depth priming, URP shows only what has been through this pass.
        Pass
        {
            Tags { "LightMode" = "DepthOnly" }
            ColorMask 0

            CGPROGRAM
            #pragma vertex Place
            #pragma fragment Paint
            #pragma multi_compile_instancing
            #include "FixedLight.cginc"
            ENDCG
        }
    }

    // The built-in pipeline: lit by the scene, with shadows. A surface shader gets its instancing variants by itself.
    SubShader
    {
        Tags { "RenderType" = "Opaque" }

        CGPROGRAM
        #pragma surface Shade Lambert addshadow

        half4 _Color;

        struct Input
        {
            half4 color : COLOR;
        };

        void Shade(Input IN, inout SurfaceOutput o)
        {
            o.Albedo = _Color.rgb * (IsGammaSpace() ? IN.color.rgb : GammaToLinearSpace(IN.color.rgb));
            o.Alpha = 1;
        }
        ENDCG
    }
}
