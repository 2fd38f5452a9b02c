// Lights vertex colours from the upper left, which needs nothing of the render pipeline.
#include "UnityCG.cginc"

half4 _Color;

struct Corner
{
    float4 vertex : POSITION;
    float3 normal : NORMAL;
    half4 color : COLOR;
    UNITY_VERTEX_INPUT_INSTANCE_ID
};

struct Placed
{
    float4 position : SV_POSITION;
    half3 color : TEXCOORD0;
    UNITY_VERTEX_OUTPUT_STEREO
};

Placed Place(Corner corner)
{
    Placed placed;
    UNITY_SETUP_INSTANCE_ID(corner);
    UNITY_INITIALIZE_OUTPUT(Placed, placed);
    UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(placed);

    // Unity converts the colours of materials to the project's colour space, but not those of vertices.
    half3 albedo = IsGammaSpace() ? corner.color.rgb : GammaToLinearSpace(corner.color.rgb);
    half facing = dot(UnityObjectToWorldNormal(corner.normal), half3(-0.32, 0.77, -0.56));
    placed.position = UnityObjectToClipPos(corner.vertex);
    placed.color = _Color.rgb * albedo * (0.65 + 0.35 * facing);
    return placed;
}

half4 Paint(Placed placed) : SV_Target
{
    return half4(placed.color, 1);
}
