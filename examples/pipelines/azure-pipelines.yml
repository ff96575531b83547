# Plans on a pull request, and applies on a merge. Save it as azure-pipelines.yml.
# "Promote through a pipeline" in the manual lists the agents, variables and secrets that it needs.
trigger:
  batch: true
  branches:
    include: [main]

# Azure Repos ignores this key. There, add the pipeline to the main branch's build validation.
pr: [main]

parameters:
  # Start it by hand when a change needs a decision on a reload.
  - name: reload
    displayName: Reload the affected tables? That replaces their data on the target.
    type: string
    default: undecided
    values: [undecided, affected, skip]

stages:
  - stage: plan
    condition: eq(variables['Build.Reason'], 'PullRequest')
    # A pull request can change this file. So the account in this group is no Admin.
    variables:
      - group: aem-plan
    jobs:
      - job: plan
        pool: aem-plan
        steps:
          # Exit code 3 means that there are differences, which is why the pull request exists.
          - bash: |
              aem plan project --env test --markdown --output "$AGENT_TEMPDIRECTORY/test.md" || [ $? -eq 3 ] || exit 1
              echo "##vso[task.uploadsummary]$AGENT_TEMPDIRECTORY/test.md"
            displayName: Plan test
            env:
              AEM_URL: $(TEST_URL)
              AEM_USERNAME: $(PLAN_USERNAME)
              AEM_PASSWORD: $(PLAN_PASSWORD)
          - bash: |
              aem plan project --env prod --markdown --output "$AGENT_TEMPDIRECTORY/prod.md" || [ $? -eq 3 ] || exit 1
              echo "##vso[task.uploadsummary]$AGENT_TEMPDIRECTORY/prod.md"
            displayName: Plan production
            env:
              AEM_URL: $(PROD_URL)
              AEM_USERNAME: $(PLAN_USERNAME)
              AEM_PASSWORD: $(PLAN_PASSWORD)

  - stage: apply
    dependsOn: []
    condition: eq(variables['Build.SourceBranch'], 'refs/heads/main')
    # Give the environment "aem" an exclusive lock, so that one apply runs at a time.
    lockBehavior: sequential
    # Give this group a branch control for the main branch.
    variables:
      - group: aem-apply
    jobs:
      - deployment: apply
        pool: aem-apply
        environment: aem
        timeoutInMinutes: 0
        strategy:
          runOnce:
            deploy:
              steps:
                - checkout: self
                # The journal must outlive a run that is killed. Such a run saves no cache and no artifact.
                - bash: test -d "$JOURNALS" || { echo "Create the folder that JOURNAL_FOLDER names, outside the workspace."; exit 1; }
                  displayName: Check the folder that keeps the journals between runs
                  env:
                    JOURNALS: $(JOURNAL_FOLDER)
                - bash: |
                    case "$RELOAD" in affected | skip) set -- --reload "$RELOAD" ;; esac
                    aem apply project --env test --journal "$JOURNALS/test.json" --yes "$@"
                  displayName: Apply to test
                  env:
                    AEM_URL: $(TEST_URL)
                    AEM_USERNAME: $(APPLY_USERNAME)
                    AEM_PASSWORD: $(APPLY_PASSWORD)
                    JOURNALS: $(JOURNAL_FOLDER)
                    RELOAD: ${{ parameters.reload }}
                - bash: |
                    case "$RELOAD" in affected | skip) set -- --reload "$RELOAD" ;; esac
                    aem apply project --env prod --journal "$JOURNALS/prod.json" --yes "$@"
                  displayName: Apply to production
                  env:
                    AEM_URL: $(PROD_URL)
                    AEM_USERNAME: $(APPLY_USERNAME)
                    AEM_PASSWORD: $(APPLY_PASSWORD)
                    JOURNALS: $(JOURNAL_FOLDER)
                    RELOAD: ${{ parameters.reload }}
