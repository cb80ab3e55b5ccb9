// Traffic Planning (CSP-S 2021, task 4): shortest paths in the dual grid, then an interval DP.
// In the contest, also freopen traffic.in and traffic.out.
#include <algorithm>
#include <cstdio>
#include <map>
#include <queue>
#include <vector>

using namespace std;
typedef long long ll;

const ll far = 1e18;
// Face r * (m + 1) + c lies above and to the left of point (r, c), counting from 0.
vector<pair<int, int>> next_to[501 * 501];
ll dist[501 * 501], between[50][50], best[52][52];

void join(int a, int b, int weight) {
  next_to[a].push_back({b, weight});
  next_to[b].push_back({a, weight});
}

void dijkstra(int from, int faces) {
  fill(dist, dist + faces, far);
  priority_queue<pair<ll, int>> heap;  // by minus the distance
  dist[from] = 0;
  heap.push({0, from});
  while (!heap.empty()) {
    const ll d = -heap.top().first;
    const int face = heap.top().second;
    heap.pop();
    if (d > dist[face]) continue;
    for (auto step : next_to[face]) {
      if (d + step.second < dist[step.first]) {
        dist[step.first] = d + step.second;
        heap.push({-dist[step.first], step.first});
      }
    }
  }
}

int number() {
  int x;
  return scanf("%d", &x) == 1 ? x : 0;
}

int main() {
  const int n = number(), m = number(), queries = number();
  const int width = m + 1, rays = 2 * (n + m);
  // Crossing an edge that runs down is a step sideways, and the other way round.
  for (int r = 1; r < n; r++)
    for (int c = 0; c < m; c++) join(r * width + c, r * width + c + 1, number());
  for (int r = 0; r < n; r++)
    for (int c = 1; c < m; c++) join(r * width + c, (r + 1) * width + c, number());

  // The outer faces, clockwise. Ray p lies between ring[p - 1] and ring[p].
  vector<int> ring;
  for (int c = 0; c < m; c++) ring.push_back(c);
  for (int r = 0; r < n; r++) ring.push_back(r * width + m);
  for (int c = m; c > 0; c--) ring.push_back(n * width + c);
  for (int r = n; r >= 0; r--) ring.push_back(r * width);

  for (int q = 0; q < queries; q++) {
    vector<int> weights(rays + 1);  // a ray without a terminal is free to cross
    map<int, int> colors;           // in the order of the rays
    for (int left = number(); left > 0; left--) {
      const int weight = number(), ray = number();
      weights[ray] = weight;
      colors[ray] = number();
    }
    for (int p = 1; p <= rays; p++) join(ring[p - 1], ring[p], weights[p]);

    // One face from each stretch in which the color changes.
    vector<int> changes;
    int last = colors.rbegin()->second;
    for (auto terminal : colors) {
      if (terminal.second != last) changes.push_back(ring[terminal.first - 1]);
      last = terminal.second;
    }
    const int k = changes.size();
    for (int i = 0; i < k; i++) {
      dijkstra(changes[i], (n + 1) * width);
      for (int j = 0; j < k; j++) between[i][j] = dist[changes[j]];
    }

    // best[i][j] pairs the changes from i up to, but not including, j.
    for (int i = k; i >= 0; i--) {
      for (int j = i + 2; j <= k; j += 2) {
        best[i][j] = far;
        for (int mate = i + 1; mate < j; mate += 2)
          best[i][j] = min(best[i][j], between[i][mate] + best[i + 1][mate] + best[mate + 1][j]);
      }
    }
    printf("%lld\n", best[0][k]);

    // Take this query's rays away again.
    for (int p = 1; p <= rays; p++) {
      next_to[ring[p - 1]].pop_back();
      next_to[ring[p]].pop_back();
    }
  }
}
