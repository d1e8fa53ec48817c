// Many copies of a mesh in one draw call, each with a transform of its own. As a plugin, it takes model space to world space.

import package::hooks;

/// Model space to world space, one for each instance: 64 bytes, as a `System.Numerics.Matrix4x4` lies in memory.
@attribute @step(instance) @stream(instancing) public var<private> instance_transform: mat4x4f;

/// Moves a vertex by its instance's transform. For the vertex stage.
@inject(hooks::world_vertex)
public fn apply(vertex: hooks::Vertex) -> hooks::Vertex {
    return hooks::move_vertex(instance_transform, vertex);
}
