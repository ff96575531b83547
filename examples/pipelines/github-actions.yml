# Plans on a pull request, and applies on a merge. Save it as .github/workflows/aem.yml.
# "Promote through a pipeline" in the manual lists the runners, variables and secrets that it needs.
name: aem

on:
  pull_request:
    branches: [main]
  push:
    branches: [main]
  # Start it by hand when a change needs a decision on a reload.
  workflow_dispatch:
    inputs:
      reload:
        description: Reload the affected tables? That replaces their data on the target.
        type: choice
        options: [undecided, affected, skip]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  plan:
    # A pull request can change this file. So this job never runs for a fork, and its account is no Admin.
    if: github.event_name == 'pull_request' && !github.event.pull_request.head.repo.fork
    runs-on: [self-hosted, aem-plan]
    env:
      AEM_USERNAME: ${{ vars.PLAN_USERNAME }}
      AEM_PASSWORD: ${{ secrets.PLAN_PASSWORD }}
    steps:
      - uses: actions/checkout@v4
      # Exit code 3 means that there are differences, which is why the pull request exists.
      - name: Plan test
        env:
          AEM_URL: ${{ vars.TEST_URL }}
        run: aem plan project --env test --markdown >> "$GITHUB_STEP_SUMMARY" || [ $? -eq 3 ]
      - name: Plan production
        env:
          AEM_URL: ${{ vars.PROD_URL }}
        run: aem plan project --env prod --markdown >> "$GITHUB_STEP_SUMMARY" || [ $? -eq 3 ]

  apply:
    if: github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
    runs-on: [self-hosted, aem-apply]
    # Limit this environment to the main branch. It holds APPLY_PASSWORD.
    environment: aem
    # One apply at a time, and never cancel one that has stopped a task.
    concurrency:
      group: aem-apply
      cancel-in-progress: false
    env:
      AEM_USERNAME: ${{ vars.APPLY_USERNAME }}
      AEM_PASSWORD: ${{ secrets.APPLY_PASSWORD }}
      JOURNALS: ${{ vars.JOURNAL_FOLDER }}
      RELOAD: ${{ inputs.reload }}
    steps:
      - uses: actions/checkout@v4
      # The journal must outlive a run that is killed. Such a run saves no cache and no artifact.
      - name: Check the folder that keeps the journals between runs
        run: test -d "$JOURNALS" || { echo "Create the folder that JOURNAL_FOLDER names, outside the workspace."; exit 1; }
      - name: Apply to test
        env:
          AEM_URL: ${{ vars.TEST_URL }}
        run: |
          case "$RELOAD" in affected | skip) set -- --reload "$RELOAD" ;; esac
          aem apply project --env test --journal "$JOURNALS/test.json" --yes "$@"
      - name: Apply to production
        env:
          AEM_URL: ${{ vars.PROD_URL }}
        run: |
          case "$RELOAD" in affected | skip) set -- --reload "$RELOAD" ;; esac
          aem apply project --env prod --journal "$JOURNALS/prod.json" --yes "$@"
