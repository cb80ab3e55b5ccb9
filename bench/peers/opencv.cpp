// Joins two pictures of one size with OpenCV's graph-cut seam finder, and prints how many
// milliseconds finding the seam took.
//
//   opencv LEFT RIGHT OUT.png
#include <chrono>
#include <cstdio>
#include <opencv2/imgcodecs.hpp>
#include <opencv2/stitching/detail/seam_finders.hpp>

int main(int argc, char** argv) {
  if (argc != 4) return 2;
  cv::Mat pictures[2] = {cv::imread(argv[1]), cv::imread(argv[2])};
  std::vector<cv::UMat> floats(2), masks(2);
  for (int i = 0; i < 2; i++) {
    pictures[i].convertTo(floats[i], CV_32F);
    // Each picture lacks the far column, which ties that column to the other.
    cv::Mat mask(pictures[i].size(), CV_8U, cv::Scalar(255));
    mask.col(i == 0 ? mask.cols - 1 : 0).setTo(0);
    mask.copyTo(masks[i]);
  }
  const auto start = std::chrono::steady_clock::now();
  cv::detail::GraphCutSeamFinder(cv::detail::GraphCutSeamFinderBase::COST_COLOR).find(floats, {{0, 0}, {0, 0}}, masks);
  printf("%f\n", std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
  pictures[1].copyTo(pictures[0], masks[1]);
  return !cv::imwrite(argv[3], pictures[0]);
}
