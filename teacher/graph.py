"""The lower layers of a RoBERTa or XLM-R as an ONNX graph with integer matrix products."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray
from onnx import TensorProto, helper, numpy_helper

CONTRIB = "com.microsoft"
# Weights of seven bits, because AVX2 saturates when it adds two products of eight.
LEVELS = 63


class Graph:
    """Takes `embedded`, the summed embeddings, and `mask`, which is added to the attention scores."""

    def __init__(self, config: dict[str, Any], weight: Callable[[str], NDArray[np.float32]]) -> None:
        self.config, self.weight = config, weight
        self.nodes: list[Any] = []
        self.constants: list[Any] = []

    def build(self, layers: Sequence[int]) -> bytes:
        """The model, whose outputs are the states of these layers."""
        states = [self.norm("embedded", "embeddings.LayerNorm")]
        for layer in range(max(layers)):
            states.append(self.layer(states[-1], f"encoder.layer.{layer}"))
        inputs = [
            helper.make_tensor_value_info(name, TensorProto.FLOAT, None) for name in ("embedded", "mask")
        ]
        outputs = [helper.make_tensor_value_info(states[layer], TensorProto.FLOAT, None) for layer in layers]
        graph = helper.make_graph(self.nodes, "encoder", inputs, outputs, self.constants)
        sets = [helper.make_opsetid("", 17), helper.make_opsetid(CONTRIB, 1)]
        return bytes(helper.make_model(graph, opset_imports=sets, ir_version=9).SerializeToString())

    def op(self, kind: str, *inputs: str | NDArray[Any], **attributes: Any) -> str:
        names = []
        for value in inputs:
            if not isinstance(value, str):
                self.constants.append(numpy_helper.from_array(value, f"constant{len(self.constants)}"))
            names.append(value if isinstance(value, str) else self.constants[-1].name)
        output = f"value{len(self.nodes)}"
        self.nodes.append(helper.make_node(kind, names, [output], **attributes))
        return output

    def norm(self, x: str, name: str) -> str:
        scale, bias = self.weight(f"{name}.weight"), self.weight(f"{name}.bias")
        return self.op("LayerNormalization", x, scale, bias, epsilon=self.config["layer_norm_eps"])

    def linear(self, x: str, name: str) -> str:
        """Each piece is scaled on its own, so that one with a huge state does not coarsen its batch."""
        matrix = self.weight(f"{name}.weight").T
        bias = self.weight(f"{name}.bias")
        steps = np.maximum(np.abs(matrix).max(0), 1e-8) / LEVELS
        size = self.op("ReduceMax", self.op("Abs", x), axes=[-1])
        integers = np.round(matrix / steps).astype(np.int8)
        product = self.op("DynamicQuantizeMatMul", self.op("Div", x, size), integers, steps, domain=CONTRIB)
        return self.op("Add", self.op("Mul", product, size), bias)

    def layer(self, x: str, name: str) -> str:
        heads = self.config["num_attention_heads"]

        def part(kind: str, order: list[int]) -> str:
            projected = self.linear(x, f"{name}.attention.self.{kind}")
            return self.op(
                "Transpose", self.op("Reshape", projected, np.array([0, 0, heads, -1])), perm=order
            )

        scores = self.op("MatMul", part("query", [0, 2, 1, 3]), part("key", [0, 2, 3, 1]))
        scale = np.array((self.config["hidden_size"] / heads) ** -0.5, np.float32)
        shares = self.op("Softmax", self.op("Add", self.op("Mul", scores, scale), "mask"), axis=-1)
        seen = self.op("Transpose", self.op("MatMul", shares, part("value", [0, 2, 1, 3])), perm=[0, 2, 1, 3])
        seen = self.linear(self.op("Reshape", seen, np.array([0, 0, -1])), f"{name}.attention.output.dense")
        x = self.norm(self.op("Add", x, seen), f"{name}.attention.output.LayerNorm")
        wide = self.op("Gelu", self.linear(x, f"{name}.intermediate.dense"), domain=CONTRIB)
        return self.norm(
            self.op("Add", x, self.linear(wide, f"{name}.output.dense")), f"{name}.output.LayerNorm"
        )
