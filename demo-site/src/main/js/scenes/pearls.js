import { setAttribute, useProgram } from './kit.js';

const VERTEX = /* glsl */ `
  attribute vec2 corner;
  uniform float aspect;
  varying vec2 screen;

  void main() {
    screen = corner * vec2(aspect, 1);
    gl_Position = vec4(corner, 0, 1);
  }`;

const FRAGMENT = /* glsl */ `
  precision highp float;
  uniform vec4 drops[5]; // centre and radius
  uniform float pixel;
  varying vec2 screen;

  const vec3 SUN = vec3(-0.48, 0.8, 0.36);
  const float FLOOR = -1.25;

  float field(vec3 p) {
    float nearest = distance(p, drops[0].xyz) - drops[0].w;
    for (int i = 1; i < 5; i++) {
      float next = distance(p, drops[i].xyz) - drops[i].w;
      float blend = max(0.5 - abs(nearest - next), 0.0);
      nearest = min(nearest, next) - 0.5 * blend * blend;
    }
    return nearest;
  }

  vec3 studio(vec3 ray) {
    vec3 color = mix(vec3(0.9, 0.36, 0.3), vec3(0.03, 0.03, 0.14), smoothstep(-0.45, 0.25, ray.y));
    color += vec3(3.5, 3.1, 2.7) * smoothstep(0.86, 0.92, dot(ray, SUN));
    return color + vec3(0.2, 0.8, 1.6) * smoothstep(0.7, 0.95, dot(ray, vec3(0.9, 0.3, -0.3)));
  }

  vec3 backdrop(vec3 eye, vec3 ray) {
    vec3 p = eye + ray * (FLOOR - eye.y) / min(ray.y, -0.02);
    float light = 1.0;
    for (int i = 0; i < 5; i++) {
      // How closely the way to the sun passes each drop, against the width of its penumbra.
      vec3 to = drops[i].xyz - p;
      float along = dot(to, SUN);
      float miss = sqrt(max(dot(to, to) - along * along, 0.0)) - drops[i].w;
      light *= 0.25 + 0.75 * smoothstep(-0.3, 0.3, miss / max(along, 0.3));
    }
    float pool = 1.0 / (1.0 + 0.07 * dot(p.xz, p.xz));
    return vec3(0.012, 0.01, 0.04) + pool * pool * mix(vec3(0.1, 0.025, 0.12), vec3(1, 0.4, 0.33), light);
  }

  vec3 pearl(vec3 p, vec3 ray) {
    vec2 e = vec2(0.004, -0.004);
    vec3 normal = normalize(e.xyy * field(p + e.xyy) + e.yyx * field(p + e.yyx)
                          + e.yxy * field(p + e.yxy) + e.xxx * field(p + e.xxx));
    float grazing = 1.0 + dot(normal, ray);
    vec3 film = 0.55 + 0.45 * cos(5.5 * grazing + 1.2 * normal.y + vec3(3.4, 4.9, 6.0));
    float open = clamp(field(p + 0.35 * normal) / 0.35, 0.0, 1.0);
    vec3 body = film * (0.1 + 0.5 * max(dot(normal, SUN), 0.0));
    return open * (body + studio(reflect(ray, normal)) * mix(film, vec3(1), 0.3) * (0.45 + 0.6 * grazing));
  }

  void main() {
    vec3 eye = vec3(0, 1.5, 6);
    vec3 ray = normalize(vec3(screen.x, screen.y * 0.96 - 1.13, -3.75 - screen.y * 0.29));
    vec3 color = backdrop(eye, ray);

    // March only inside a sphere that holds all the drops.
    float middle = -dot(eye, ray);
    float chord = middle * middle - dot(eye, eye) + 3.3;
    if (chord > 0.0) {
      float t = middle - sqrt(chord), closest = 9.0, closestAt = t;
      for (int i = 0; i < 32; i++) {
        float gap = field(eye + t * ray);
        if (gap < closest) {
          closest = gap;
          closestAt = t;
        }
        t += max(1.1 * gap, 0.01);
        if (gap < 0.001 || t > middle + 1.5) break;
      }
      // A ray that only just misses covers part of its pixel.
      float cover = 1.0 - smoothstep(0.001, 3.0 * pixel, closest);
      if (cover > 0.0) color = mix(color, pearl(eye + closestAt * ray, ray), cover);
    }
    gl_FragColor = vec4(sqrt(1.25 * color / (1.0 + 0.35 * color)), 1);
  }`;

/** @type {import('./catalog.js').Start} */
export default (canvas, attributes) => {
  const gl = /** @type {WebGLRenderingContext} */ (canvas.getContext('webgl', attributes));
  const uniform = useProgram(gl, VERTEX, FRAGMENT);
  setAttribute(gl, 'corner', 2, [-1, -1, 3, -1, -1, 3]);
  gl.uniform1f(uniform('aspect'), canvas.width / canvas.height);
  gl.uniform1f(uniform('pixel'), 2 / canvas.height);

  return {
    gl,
    frame(seconds) {
      const drops = [0.72, 0.52, 0.44, 0.36, 0.3].flatMap((radius, i) => {
        const phase = (0.35 + 0.09 * i) * seconds + 2.4 * i;
        const reach = i === 0 ? 0.2 : 1.6 - radius;
        const rise = 0.6 * Math.sin(0.7 * phase + i);
        const level = reach * Math.cos(rise);
        return [level * Math.cos(phase), reach * Math.sin(rise), level * Math.sin(phase), radius];
      });
      gl.uniform4fv(uniform('drops'), drops);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    },
  };
};
